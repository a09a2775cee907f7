package org.bracecheck.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import java.util.List;
import org.bracecheck.input.problem.InvalidInputException;
import org.bracecheck.input.problem.Problem;
import org.bracecheck.model.UnusableInputException;

/**
 * The body of every answer that is not a success. Its field names are a promise.
 *
 * @param error all of it in words, as the command line would print it
 * @param problems what is wrong with the file, where that is the cause
 */
record Failure(String error, List<Problem> problems) {

  static void addTo(RoutesConfig routes) {
    routes.exception(
        HttpResponseException.class,
        (refusal, context) -> reply(context, refusal.getStatus(), refusal, List.of()));
    routes.exception(Exception.class, Failure::explain);
  }

  /** A rule's exception arrives wrapped, so the causes are searched too. */
  private static void explain(Exception problem, Context context) {
    for (Throwable cause = problem; cause != null; cause = cause.getCause()) {
      if (cause instanceof UnusableInputException) {
        reply(
            context,
            HttpStatus.UNPROCESSABLE_CONTENT.getCode(),
            cause,
            cause instanceof InvalidInputException invalid ? invalid.problems() : List.of());
        return;
      }
    }
    String error = "Bracecheck met a fault of its own, and gives no verdict: " + problem;
    Reply.data(context.status(HttpStatus.INTERNAL_SERVER_ERROR), new Failure(error, List.of()));
  }

  private static void reply(Context context, int status, Throwable cause, List<Problem> problems) {
    Reply.data(context.status(status), new Failure(String.valueOf(cause.getMessage()), problems));
  }
}
