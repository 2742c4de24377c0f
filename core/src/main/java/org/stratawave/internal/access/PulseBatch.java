package org.stratawave.internal.access;

/** The solves at a few frequencies of a pulse, as one piece of work that may be stored or sent elsewhere. */
public interface PulseBatch {
    /** A text that is the same for the same work, given the scene and the places. */
    String getKey();

    /** Its least frequency, in hertz. */
    double getFrequency();

    /** Any thread may call this. */
    double[] solve();
}
