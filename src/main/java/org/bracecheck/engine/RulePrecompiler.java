package org.bracecheck.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.drools.compiler.kie.builder.impl.InternalKieModule;
import org.drools.model.Model;
import org.drools.modelcompiler.CanonicalKieModule;
import org.drools.modelcompiler.KieBaseBuilder;
import org.kie.api.KieBase;
import org.kie.api.conf.KieBaseMutabilityOption;

/** Turns each pack's DRL into classes during the build, which saves seconds on every run. */
public final class RulePrecompiler {
  /** Lists a pack's generated model classes. */
  private static final String INDEX = "models.txt";

  private RulePrecompiler() {}

  /** Takes the folder of packs, the folder of classes, and the packs to compile if not all. */
  public static void main(String[] args) throws IOException {
    List<String> chosen = List.of(args).subList(2, args.length);
    for (Path pack : UserFolder.list(Path.of(args[0]), "")) {
      if (Files.isDirectory(pack) && (chosen.isEmpty() || chosen.contains(UserFolder.name(pack)))) {
        precompile(pack, Path.of(args[1]));
      }
    }
  }

  private static void precompile(Path pack, Path classes) throws IOException {
    InternalKieModule module = RuleCompiler.compile(UserFolder.list(pack, ".drl"));
    for (String name : module.getFileNames()) {
      if (name.endsWith(".class")) {
        write(classes.resolve(name), module.getBytes(name));
      }
    }
    String index = CanonicalKieModule.getModelFileWithGAV(module.getReleaseId());
    String models =
        new String(module.getBytes(index), UTF_8)
            .lines()
            .filter(line -> !line.startsWith(CanonicalKieModule.MODEL_VERSION))
            .collect(Collectors.joining("\n"));
    write(
        classes.resolve(PackFiles.ROOT + UserFolder.name(pack)).resolve(INDEX),
        models.getBytes(UTF_8));
  }

  private static void write(Path file, byte[] content) throws IOException {
    Files.createDirectories(requireNonNull(file.getParent()));
    Files.write(file, content);
  }

  /** Loads what {@link #main} wrote for a pack. */
  static KieBase load(String pack) {
    return KieBaseBuilder.createKieBaseFromModel(
        PackFiles.read(pack, INDEX).lines().map(RulePrecompiler::instantiate).toList(),
        KieBaseMutabilityOption.DISABLED);
  }

  private static Model instantiate(String className) {
    try {
      return Class.forName(className).asSubclass(Model.class).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("The build left out " + className, e);
    }
  }
}
