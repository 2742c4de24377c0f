import org.spockframework.runtime.model.parallel.ExecutionMode

// Only a specification that asks for it runs its features at once.
runner {
    parallel {
        enabled true
        fixed 2
        defaultSpecificationExecutionMode ExecutionMode.SAME_THREAD
        defaultExecutionMode ExecutionMode.SAME_THREAD
    }
}
