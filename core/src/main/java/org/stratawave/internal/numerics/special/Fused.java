package org.stratawave.internal.numerics.special;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/** a·b + c, in one instruction where the processor has it. Elsewhere {@link Math#fma} is thousands of times slower. */
public final class Fused {
    private static final boolean IN_HARDWARE = isInHardware();

    private Fused() {}

    public static double of(double a, double b, double c) {
        return IN_HARDWARE ? Math.fma(a, b, c) : a * b + c;
    }

    public static float of(float a, float b, float c) {
        return IN_HARDWARE ? Math.fma(a, b, c) : a * b + c;
    }

    private static boolean isInHardware() {
        try {
            HotSpotDiagnosticMXBean machine = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            return machine != null
                    && Boolean.parseBoolean(machine.getVMOption("UseFMA").getValue());
        } catch (IllegalArgumentException | LinkageError anotherMachine) {
            return false;
        }
    }
}
