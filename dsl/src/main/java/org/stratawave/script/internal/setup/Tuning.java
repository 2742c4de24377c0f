package org.stratawave.script.internal.setup;

/** Says again, at another frequency, what a statement said of a medium of sound. It is no part of a study's hash. */
@FunctionalInterface
public interface Tuning {
    /** Without the seabed. It runs none of the script's code and reads no file, so any thread may call it at any time. */
    MediumDescription at(double frequency);
}
