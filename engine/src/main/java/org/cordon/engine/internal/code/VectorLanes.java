package org.cordon.engine.internal.code;

import java.util.Locale;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** As many places at a time as the processor's vectors hold, through the Vector API. */
record VectorLanes(int length) implements Lanes {
    private static final String API = "jdk/incubator/vector/";
    private static final String DOUBLES = API + "DoubleVector";
    private static final String LONGS = API + "LongVector";
    private static final String VECTOR = "L" + API + "Vector;";
    private static final String SPECIES = "L" + API + "VectorSpecies;";
    private static final String MASK = "L" + API + "VectorMask;";
    private static final String RESULT = ")L" + DOUBLES + ";";

    @Override
    public int readOpcode() {
        return Opcodes.ALOAD;
    }

    @Override
    public int writeOpcode() {
        return Opcodes.ASTORE;
    }

    @Override
    public void begin(MethodVisitor code) {
        code.visitFieldInsn(Opcodes.GETSTATIC, DOUBLES, "SPECIES_PREFERRED", SPECIES);
    }

    @Override
    public void broadcast(MethodVisitor code) {
        code.visitMethodInsn(Opcodes.INVOKESTATIC, DOUBLES, "broadcast", "(" + SPECIES + "D" + RESULT, false);
    }

    @Override
    public void load(MethodVisitor code) {
        code.visitMethodInsn(Opcodes.INVOKESTATIC, DOUBLES, "fromArray", "(" + SPECIES + "[DI" + RESULT, false);
    }

    @Override
    public void store(MethodVisitor code, int local, Runnable address) {
        exact(code, local);
        address.run();
        call(code, DOUBLES, "intoArray", "([DI)V");
    }

    @Override
    public void apply(MethodVisitor code, Op op, int... locals) {
        if (op == Op.SELECT) {
            for (int argument : new int[] {3, 2, 0, 1}) {
                code.visitVarInsn(Opcodes.ALOAD, locals[argument]);
            }
            call(code, DOUBLES, "lt", "(" + VECTOR + ")" + MASK);
            call(code, DOUBLES, "blend", "(" + VECTOR + MASK + RESULT);
            return;
        }
        for (int local : locals) {
            code.visitVarInsn(Opcodes.ALOAD, local);
        }
        if (op != Op.EXPONENT && op != Op.POWER_OF_TWO) {
            call(code, DOUBLES, op.name().toLowerCase(Locale.ROOT), "(" + VECTOR.repeat(locals.length - 1) + RESULT);
            return;
        }
        call(code, DOUBLES, "reinterpretAsLongs", "()L" + LONGS + ";");
        if (op == Op.EXPONENT) {
            bits(code, "LSHR", "Binary", 52);
            bits(code, "OR", "Associative", Double.doubleToRawLongBits(0x1p52));
        } else {
            bits(code, "LSHL", "Binary", 52);
        }
        call(code, LONGS, "reinterpretAsDoubles", "(" + RESULT);
    }

    /**
     * Pushes a vector, cast to its own class. Far into a long loop, the JIT compiler would otherwise learn that class too late,
     * and put the vector on the heap to store it.
     */
    private static void exact(MethodVisitor code, int local) {
        code.visitFieldInsn(
                Opcodes.GETSTATIC, Type.getInternalName(VectorApi.Found.class), "TYPE", "Ljava/lang/Class;");
        code.visitVarInsn(Opcodes.ALOAD, local);
        call(code, "java/lang/Class", "cast", "(Ljava/lang/Object;)Ljava/lang/Object;");
        code.visitTypeInsn(Opcodes.CHECKCAST, DOUBLES);
    }

    private static void bits(MethodVisitor code, String operator, String kind, long operand) {
        String operators = API + "VectorOperators";
        code.visitFieldInsn(Opcodes.GETSTATIC, operators, operator, "L" + operators + "$" + kind + ";");
        code.visitLdcInsn(operand);
        call(code, LONGS, "lanewise", "(L" + operators + "$Binary;J)L" + LONGS + ";");
    }

    private static void call(MethodVisitor code, String owner, String name, String type) {
        code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, owner, name, type, false);
    }
}
