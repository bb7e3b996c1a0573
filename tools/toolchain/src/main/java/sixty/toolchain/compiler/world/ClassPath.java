package sixty.toolchain.compiler.world;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.ClassNode;

/**
 * Loads a program's classes afresh, so that their static fields hold what their initialisers left
 * there and nothing that a run on the JVM did since.
 */
public final class ClassPath extends ClassLoader {
  private final ClassLoader source;
  private final Map<String, ClassNode> nodes = new HashMap<>();

  public ClassPath(ClassLoader source) {
    super(getPlatformClassLoader());
    this.source = source;
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    String internalName = name.replace('.', '/');
    ClassNode node = nodes.get(internalName);
    if (node == null) {
      node = read(internalName);
      nodes.put(node.name, node);
      Lambdas.replaceIn(node).forEach(lambda -> nodes.put(lambda.name, lambda));
    }
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    node.accept(writer);
    byte[] bytes = writer.toByteArray();
    return defineClass(name, bytes, 0, bytes.length);
  }

  private ClassNode read(String internalName) throws ClassNotFoundException {
    try (InputStream in = source.getResourceAsStream(internalName + ".class")) {
      if (in == null) {
        throw new ClassNotFoundException(internalName);
      }
      ClassNode node = new ClassNode();
      new ClassReader(in).accept(node, 0);
      return node;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A class by either form of its name. */
  public Class<?> type(String name) {
    try {
      return Class.forName(name.replace('/', '.'), false, this);
    } catch (ClassNotFoundException e) {
      throw new Unsupported("the class " + name + " is missing");
    }
  }

  /** Whether the class is the program's own, and not an array or the JDK's. */
  public boolean owns(Class<?> type) {
    return type.getClassLoader() == this && !type.isArray();
  }

  public List<Method> methods(Class<?> type) {
    ClassNode node = nodes.get(type.getName().replace('.', '/'));
    return node == null
        ? List.of()
        : node.methods.stream().map(code -> new Method(type, code)).toList();
  }

  public Optional<Method> declared(Class<?> type, String name, String descriptor) {
    return methods(type).stream()
        .filter(method -> method.code().name.equals(name) && method.code().desc.equals(descriptor))
        .findFirst();
  }

  /** The body that a class has or inherits for a method, unless it is the JDK's or abstract. */
  public Optional<Method> method(Class<?> type, String name, String descriptor) {
    Optional<Method> best = Optional.empty();
    for (Class<?> ancestor : ancestors(type)) {
      Optional<Method> found = declared(ancestor, name, descriptor);
      if (found.isEmpty() || Modifier.isAbstract(found.get().code().access)) {
        continue;
      }
      if (!ancestor.isInterface()) {
        return found;
      }
      if (best.isEmpty() || best.get().owner().isAssignableFrom(ancestor)) {
        best = found;
      }
    }
    return best;
  }

  public Field field(String owner, String name) {
    for (Class<?> ancestor : ancestors(type(owner))) {
      for (Field field : ancestor.getDeclaredFields()) {
        if (field.getName().equals(name)) {
          return field;
        }
      }
    }
    throw new Unsupported("the field " + owner + "." + name + " is missing");
  }

  /** The class, its superclasses, and then all their interfaces. */
  private static List<Class<?>> ancestors(Class<?> type) {
    List<Class<?>> ancestors = new ArrayList<>();
    for (Class<?> at = type; at != null; at = at.getSuperclass()) {
      ancestors.add(at);
    }
    for (int n = 0; n < ancestors.size(); n++) {
      ancestors.addAll(List.of(ancestors.get(n).getInterfaces()));
    }
    return ancestors;
  }
}
