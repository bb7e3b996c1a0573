package sixty.toolchain.compiler.world;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Gives a lambda or method reference an ordinary class. The JVM's own lambda classes have no
 * bytecode to compile, and a static initialiser may put one in the image.
 */
final class Lambdas {
  private static final String OBJECT = Type.getInternalName(Object.class);
  private static final String FACTORY = "create";
  private static final String INSTANCE = "INSTANCE";
  private static final int STATIC = Opcodes.ACC_STATIC | Opcodes.ACC_PUBLIC;

  private final ClassNode host;
  private final InvokeDynamicInsnNode site;
  private final ClassNode lambda = new ClassNode();
  private final Type[] captured;
  private final Type signature;
  private final Handle target;

  /** What the target takes, its receiver included, and what it gives. */
  private final List<Type> operands = new ArrayList<>();

  private final Type result;

  private Lambdas(ClassNode host, InvokeDynamicInsnNode site) {
    this.host = host;
    this.site = site;
    captured = Type.getArgumentTypes(site.desc);
    signature = (Type) site.bsmArgs[0];
    target = (Handle) site.bsmArgs[1];
    Type owner = Type.getObjectType(target.getOwner());
    boolean constructs = target.getTag() == Opcodes.H_NEWINVOKESPECIAL;
    if (!constructs && target.getTag() != Opcodes.H_INVOKESTATIC) {
      operands.add(owner);
    }
    operands.addAll(List.of(Type.getArgumentTypes(target.getDesc())));
    result = constructs ? owner : Type.getReturnType(target.getDesc());
  }

  /** Rewrites a class and returns the new ones. A lambda that needs a conversion is left alone. */
  static List<ClassNode> replaceIn(ClassNode host) {
    List<ClassNode> made = new ArrayList<>();
    for (MethodNode method : List.copyOf(host.methods)) {
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        if (instruction instanceof InvokeDynamicInsnNode site
            && site.bsm.getName().equals("metafactory")) {
          Lambdas maker = new Lambdas(host, site);
          if (maker.needsNoConversion()) {
            ClassNode lambda = maker.make(made.size());
            made.add(lambda);
            method.instructions.set(
                site, new MethodInsnNode(Opcodes.INVOKESTATIC, lambda.name, FACTORY, site.desc));
          }
        }
      }
    }
    return made;
  }

  private List<Type> given() {
    List<Type> given = new ArrayList<>(Arrays.asList(captured));
    given.addAll(List.of(signature.getArgumentTypes()));
    return given;
  }

  private boolean needsNoConversion() {
    List<Type> given = given();
    for (int n = 0; n < given.size(); n++) {
      if (!alike(given.get(n), operands.get(n))) {
        return false;
      }
    }
    return signature.getReturnType().equals(Type.VOID_TYPE)
        || alike(signature.getReturnType(), result);
  }

  private static boolean alike(Type one, Type other) {
    return one.getOpcode(Opcodes.IRETURN) == other.getOpcode(Opcodes.IRETURN);
  }

  private ClassNode make(int number) {
    String[] interfaces = {Type.getReturnType(site.desc).getInternalName()};
    String name = host.name + "$Lambda" + number;
    lambda.visit(host.version, Opcodes.ACC_FINAL, name, null, OBJECT, interfaces);
    String constructor = Type.getMethodDescriptor(Type.VOID_TYPE, captured);
    addConstructor(constructor);
    addFactory(constructor);
    addMethod(addBridge("lambda$bridge$" + number));
    return lambda;
  }

  private void addConstructor(String descriptor) {
    MethodVisitor code = lambda.visitMethod(0, "<init>", descriptor, null, null);
    code.visitVarInsn(Opcodes.ALOAD, 0);
    code.visitMethodInsn(Opcodes.INVOKESPECIAL, OBJECT, "<init>", "()V", false);
    int slot = 1;
    for (int n = 0; n < captured.length; n++) {
      String type = captured[n].getDescriptor();
      lambda.visitField(Opcodes.ACC_FINAL, "value" + n, type, null, null);
      code.visitVarInsn(Opcodes.ALOAD, 0);
      slot = load(code, captured[n], slot);
      code.visitFieldInsn(Opcodes.PUTFIELD, lambda.name, "value" + n, type);
    }
    code.visitInsn(Opcodes.RETURN);
  }

  /** A lambda that captures nothing is made once, at build time. */
  private void addFactory(String constructor) {
    MethodVisitor factory = lambda.visitMethod(STATIC, FACTORY, site.desc, null, null);
    boolean shared = captured.length == 0;
    MethodVisitor code =
        shared ? lambda.visitMethod(STATIC, "<clinit>", "()V", null, null) : factory;
    code.visitTypeInsn(Opcodes.NEW, lambda.name);
    code.visitInsn(Opcodes.DUP);
    loadAll(code, captured, 0);
    code.visitMethodInsn(Opcodes.INVOKESPECIAL, lambda.name, "<init>", constructor, false);
    if (shared) {
      String type = Type.getReturnType(site.desc).getDescriptor();
      lambda.visitField(STATIC | Opcodes.ACC_FINAL, INSTANCE, type, null, null);
      code.visitFieldInsn(Opcodes.PUTSTATIC, lambda.name, INSTANCE, type);
      code.visitInsn(Opcodes.RETURN);
      factory.visitFieldInsn(Opcodes.GETSTATIC, lambda.name, INSTANCE, type);
    }
    factory.visitInsn(Opcodes.ARETURN);
  }

  /** The call of the target is made from the host class, to which the target may be private. */
  private MethodNode addBridge(String name) {
    List<Type> given = given();
    Type returned = signature.getReturnType();
    String descriptor = Type.getMethodDescriptor(returned, given.toArray(Type[]::new));
    MethodNode code = new MethodNode(STATIC | Opcodes.ACC_SYNTHETIC, name, descriptor, null, null);
    host.methods.add(code);
    if (target.getTag() == Opcodes.H_NEWINVOKESPECIAL) {
      code.visitTypeInsn(Opcodes.NEW, target.getOwner());
      code.visitInsn(Opcodes.DUP);
    }
    int slot = 0;
    for (int n = 0; n < given.size(); n++) {
      slot = load(code, given.get(n), slot);
      cast(code, operands.get(n));
    }
    int opcode =
        switch (target.getTag()) {
          case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
          case Opcodes.H_INVOKEVIRTUAL -> Opcodes.INVOKEVIRTUAL;
          case Opcodes.H_INVOKEINTERFACE -> Opcodes.INVOKEINTERFACE;
          default -> Opcodes.INVOKESPECIAL;
        };
    code.visitMethodInsn(
        opcode, target.getOwner(), target.getName(), target.getDesc(), target.isInterface());
    cast(code, returned);
    code.visitInsn(returned.getOpcode(Opcodes.IRETURN));
    return code;
  }

  private void addMethod(MethodNode bridge) {
    MethodVisitor code =
        lambda.visitMethod(Opcodes.ACC_PUBLIC, site.name, signature.getDescriptor(), null, null);
    for (int n = 0; n < captured.length; n++) {
      code.visitVarInsn(Opcodes.ALOAD, 0);
      code.visitFieldInsn(Opcodes.GETFIELD, lambda.name, "value" + n, captured[n].getDescriptor());
    }
    loadAll(code, signature.getArgumentTypes(), 1);
    boolean inInterface = (host.access & Opcodes.ACC_INTERFACE) != 0;
    code.visitMethodInsn(Opcodes.INVOKESTATIC, host.name, bridge.name, bridge.desc, inInterface);
    code.visitInsn(signature.getReturnType().getOpcode(Opcodes.IRETURN));
  }

  private static void cast(MethodVisitor code, Type type) {
    if (type.getSort() >= Type.ARRAY) {
      code.visitTypeInsn(Opcodes.CHECKCAST, type.getInternalName());
    }
  }

  private static int load(MethodVisitor code, Type type, int slot) {
    code.visitVarInsn(type.getOpcode(Opcodes.ILOAD), slot);
    return slot + type.getSize();
  }

  private static void loadAll(MethodVisitor code, Type[] types, int firstSlot) {
    int slot = firstSlot;
    for (Type type : types) {
      slot = load(code, type, slot);
    }
  }
}
