package org.stratawave.script.internal.session;

/** Ends a script early, and is no failure. It is an error so that a script's own catch lets it pass. */
public final class EarlyStop extends Error {
    public EarlyStop(String reason) {
        super(reason);
    }
}
