package org.bracecheck.report.html;

import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.IExpressionContext;
import org.thymeleaf.standard.expression.IStandardVariableExpression;
import org.thymeleaf.standard.expression.IStandardVariableExpressionEvaluator;
import org.thymeleaf.standard.expression.OGNLVariableExpressionEvaluator;
import org.thymeleaf.standard.expression.StandardExpressionExecutionContext;
import org.thymeleaf.standard.expression.VariableExpression;

/**
 * Evaluates {@code ${variable.component}} on records directly. OGNL is slow both to start and to
 * find a record's components, so it is loaded only for a template that needs more than this.
 */
final class RecordPaths implements IStandardVariableExpressionEvaluator {
  private static final Pattern PATH = Pattern.compile("[a-z]\\w*(\\.[a-z]\\w*)*");
  private static final Set<String> OGNL_LITERALS = Set.of("true", "false", "null");

  private static final ClassValue<Map<String, Method>> ACCESSORS =
      new ClassValue<>() {
        @Override
        protected Map<String, Method> computeValue(Class<?> type) {
          Map<String, Method> accessors = new HashMap<>();
          if (type.isRecord()) {
            for (var component : type.getRecordComponents()) {
              component.getAccessor().setAccessible(true);
              accessors.put(component.getName(), component.getAccessor());
            }
          }
          return accessors;
        }
      };

  /** Holds OGNL back until it is first used. */
  private static final class Ognl {
    static final IStandardVariableExpressionEvaluator EVALUATOR =
        new OGNLVariableExpressionEvaluator(true);
  }

  private final Map<String, List<String>> paths = new ConcurrentHashMap<>();

  @Override
  public @Nullable Object evaluate(
      IExpressionContext context,
      IStandardVariableExpression expression,
      StandardExpressionExecutionContext execution) {
    List<String> path = paths.computeIfAbsent(expression.getExpression(), RecordPaths::parse);
    if (path.isEmpty()
        || !(expression instanceof VariableExpression)
        || execution.getPerformTypeConversion()) {
      return Ognl.EVALUATOR.evaluate(context, expression, execution);
    }
    Object value = context.getVariable(path.get(0));
    for (int i = 1; i < path.size(); i++) {
      Method accessor = value == null ? null : ACCESSORS.get(value.getClass()).get(path.get(i));
      if (accessor == null) {
        return Ognl.EVALUATOR.evaluate(context, expression, execution);
      }
      try {
        value = accessor.invoke(value);
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException("Could not read " + expression.getExpression(), e);
      }
    }
    return value;
  }

  /** Empty for an expression that is more than a path. */
  private static List<String> parse(String expression) {
    return PATH.matcher(expression).matches() && !OGNL_LITERALS.contains(expression)
        ? List.of(expression.split("\\.", -1))
        : List.of();
  }
}
