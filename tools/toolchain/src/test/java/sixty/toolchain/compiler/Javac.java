package sixty.toolchain.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;

/** Makes a class from source that a test wrote. */
final class Javac {
  private Javac() {}

  static Class<?> compile(Path folder, String name, String source) throws Exception {
    Path file = Files.writeString(folder.resolve(name + ".java"), source);
    String classPath = System.getProperty("java.class.path");
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, null, "-proc:none", "-cp", classPath, file.toString()));
    return new URLClassLoader(new URL[] {folder.toUri().toURL()}, Javac.class.getClassLoader())
        .loadClass(name);
  }
}
