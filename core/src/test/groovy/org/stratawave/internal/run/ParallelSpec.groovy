package org.stratawave.internal.run

import java.lang.reflect.UndeclaredThrowableException
import java.util.concurrent.CyclicBarrier
import java.util.function.IntConsumer
import spock.lang.Specification
import spock.lang.Timeout

class ParallelSpec extends Specification {
    @Timeout(30)
    def 'a checked exception on any thread, which Groovy code may throw, reaches the caller'() {
        given: 'one iteration for each thread, of which the helper fails'
        def (caller, both) = [Thread.currentThread(), new CyclicBarrier(2)]
        def iteration = new IntConsumer() {
            void accept(int ignored) {
                both.await()
                if (Thread.currentThread() != caller) {
                    throw new IOException('no such file')
                }
            }
        }

        when:
        Parallel.with(2, { task, done -> }) { Parallel.forEach('', 2, iteration) }

        then:
        def failure = thrown(UndeclaredThrowableException)
        failure.cause instanceof IOException
    }
}
