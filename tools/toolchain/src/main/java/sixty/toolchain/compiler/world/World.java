package sixty.toolchain.compiler.world;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import sixty.programs.runtime.Core;

/**
 * Finds which classes have instances and which fields are read, by following every call from the
 * roots and every reference from the static fields that those calls read.
 */
public final class World {
  /** A call whose target depends on the receiver's class. */
  public record VirtualCall(Class<?> owner, String name, String descriptor) {}

  /** An object made at build time, and the instruction that leads to it. */
  private record Found(Object object, Method method, AbstractInsnNode instruction) {}

  private final ClassPath classes;
  private final Replacements replacements;
  private final Set<Method> methods = new HashSet<>();
  private final Deque<Method> unread = new ArrayDeque<>();
  private final Set<VirtualCall> virtualCalls = new LinkedHashSet<>();
  private final Set<Class<?>> instantiated = new LinkedHashSet<>();
  private final Set<Field> fieldsRead = new LinkedHashSet<>();
  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<Found> objects = new ArrayList<>();

  public World(ClassPath classes, Method entry) {
    this.classes = classes;
    this.replacements = new Replacements(classes);
    reach(entry);
    replacements.all().forEach(this::reach);
    int known;
    do {
      known = size();
      while (!unread.isEmpty()) {
        read(unread.remove());
      }
      for (int n = 0; n < objects.size(); n++) {
        Found found = objects.get(n);
        found.method().at(found.instruction(), instruction -> scan(found));
      }
      for (VirtualCall call : virtualCalls) {
        subtypes(call.owner()).forEach(type -> target(type, call).ifPresent(this::reach));
      }
    } while (size() != known);
  }

  private int size() {
    return methods.size() + instantiated.size() + fieldsRead.size();
  }

  private void reach(Method method) {
    // The bodies of Core's methods are for the JVM alone.
    if (!method.owner().getName().equals(Core.class.getName()) && methods.add(method)) {
      unread.add(method);
    }
  }

  private void read(Method method) {
    for (AbstractInsnNode instruction : method.code().instructions) {
      method.at(instruction, ignored -> read(method, instruction));
    }
  }

  private void read(Method method, AbstractInsnNode instruction) {
    if (instruction instanceof MethodInsnNode call) {
      readCall(call);
    } else if (instruction instanceof FieldInsnNode access) {
      Field field = classes.field(access.owner, access.name);
      if (access.getOpcode() == Opcodes.GETFIELD) {
        fieldsRead.add(field);
      } else if (access.getOpcode() != Opcodes.PUTFIELD && !field.getType().isPrimitive()) {
        note(Constants.read(field, null), method, instruction);
      }
    } else if (instruction instanceof TypeInsnNode made && made.getOpcode() == Opcodes.NEW) {
      Class<?> type = classes.type(made.desc);
      if (classes.owns(type)) {
        instantiated.add(type);
      }
    }
  }

  private void readCall(MethodInsnNode call) {
    Class<?> owner = classes.type(call.owner);
    Field property = Constants.enumProperty(owner, call.name, call.desc);
    if (property != null) {
      fieldsRead.add(property);
    } else if (replacements.of(call).isEmpty()) {
      Optional<Method> direct = directTarget(call);
      if (direct.isPresent()) {
        reach(direct.get());
      } else {
        virtualCalls.add(new VirtualCall(owner, call.name, call.desc));
      }
    }
  }

  private void note(@Nullable Object object, Method method, AbstractInsnNode instruction) {
    if (object != null && seen.add(object)) {
      objects.add(new Found(object, method, instruction));
    }
  }

  private void scan(Found found) {
    Object object = found.object();
    Class<?> type = object.getClass();
    if (object instanceof String text) {
      Constants.checkString(text);
    } else if (type.isArray()) {
      for (int n = 0; n < Array.getLength(object); n++) {
        scanValue(Array.get(object, n), type.getComponentType(), found);
      }
    } else if (classes.owns(type)) {
      instantiated.add(type);
      for (Field field : fieldsRead) {
        if (field.getDeclaringClass().isInstance(object)) {
          scanValue(Constants.read(field, object), field.getType(), found);
        }
      }
    } else {
      throw new Unsupported("an object of the JDK's " + type.getName() + " cannot be in an image");
    }
  }

  private void scanValue(@Nullable Object value, Class<?> declared, Found holder) {
    if (!declared.isPrimitive()) {
      note(value, holder.method(), holder.instruction());
    } else if (value instanceof Long word && !Constants.isWord(word)) {
      throw new Unsupported("a constant object holds " + word + ", which is not a 60-bit word");
    }
  }

  public ClassPath classes() {
    return classes;
  }

  public Replacements replacements() {
    return replacements;
  }

  /** The method that a call runs whatever its receiver, if it is such a call. */
  public Optional<Method> directTarget(MethodInsnNode call) {
    boolean fixed =
        call.getOpcode() == Opcodes.INVOKESTATIC || call.getOpcode() == Opcodes.INVOKESPECIAL;
    return classes
        .method(classes.type(call.owner), call.name, call.desc)
        .filter(method -> fixed || method.isPrivate());
  }

  public Optional<Method> target(Class<?> receiver, VirtualCall call) {
    return classes.method(receiver, call.name(), call.descriptor());
  }

  /** The classes with instances that are of a type, in the order in which they were found. */
  public List<Class<?>> subtypes(Class<?> type) {
    return instantiated.stream().filter(type::isAssignableFrom).toList();
  }

  /** The instance fields that some method reads. Only they take up room. */
  public Set<Field> fieldsRead() {
    return fieldsRead;
  }

  /** The objects of a type that were made at build time. */
  public List<Object> objects(Class<?> type) {
    return objects.stream().map(Found::object).filter(type::isInstance).toList();
  }
}
