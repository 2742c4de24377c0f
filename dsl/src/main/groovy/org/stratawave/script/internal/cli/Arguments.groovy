package org.stratawave.script.internal.cli

import groovy.transform.CompileStatic
import picocli.CommandLine.Command
import picocli.CommandLine.Option
import picocli.CommandLine.Parameters

/** The command line. */
@CompileStatic
@Command(name = 'stratawave', sortOptions = false,
        header = 'Wave scattering in a linearly stratified medium.%n',
        customSynopsis = [
                'stratawave run FILE [OPTIONS]     run a script',
                '       stratawave check FILE [OPTIONS]   find its mistakes without solving',
                '       stratawave repl [OPTIONS]         type statements one by one',
                '       stratawave -e TEXT [OPTIONS]      run the text%n'],
        // Only double quotes mean the same to sh, cmd and PowerShell.
        footer = '%nTry: stratawave -e "obstacle < polar 9+2*sin(5*t) >; energy 20; solve; plot"')
class Arguments {
    @Parameters(hidden = true)
    public List<String> words = []

    @Option(names = '-e', paramLabel = 'TEXT', description = 'The script itself, in place of a file.')
    public String text

    @Option(names = '-p', paramLabel = 'NAME=VALUE', description = "What param('NAME', default) gives.")
    public Map<String, String> parameters = [:]

    @Option(names = '--threads', paramLabel = 'N', description = 'How many threads to use. Default: every processor.')
    public int threads = Runtime.runtime.availableProcessors()

    @Option(names = '--watch', description = 'Run again whenever the script or a file that it read is saved.')
    public boolean watch

    @Option(names = '--restart', description = "Set a study's earlier results aside, and run every case.")
    public boolean restart

    @Option(names = '--spark', paramLabel = 'MASTER', description = 'Run the cases of studies on Apache Spark.')
    public String spark

    @Option(names = '--debug', description = 'Show the stack trace of an error.')
    public boolean debug

    @Option(names = ['-h', '--help'], usageHelp = true, description = 'Show this text.')
    public boolean help

    @Option(names = '--version', versionHelp = true, description = 'Show the version.')
    public boolean version
}
