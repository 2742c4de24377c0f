package org.stratawave.script.internal.compile

import groovy.transform.CompileStatic
import org.codehaus.groovy.ast.ClassCodeVisitorSupport
import org.codehaus.groovy.ast.expr.BinaryExpression
import org.codehaus.groovy.ast.expr.Expression
import org.codehaus.groovy.ast.expr.MethodCallExpression
import org.codehaus.groovy.ast.expr.VariableExpression
import org.codehaus.groovy.ast.stmt.BlockStatement
import org.codehaus.groovy.ast.stmt.ExpressionStatement
import org.codehaus.groovy.ast.stmt.Statement
import org.codehaus.groovy.control.SourceUnit
import org.stratawave.script.internal.syntax.Rewritten
import org.stratawave.script.internal.syntax.ScriptError
import org.stratawave.script.internal.syntax.Word
import org.stratawave.script.internal.syntax.Words

/**
 * Finds statements that look as if they described the problem, and do nothing: a label, as after a forgotten comma; a
 * shape or condition that goes nowhere; a variable named like an option.
 */
@CompileStatic
class IdleCode extends ClassCodeVisitorSupport {
    private static final List<String> CONDITIONS = ['soft', 'hard', 'impedance', 'penetrable']

    final List<ScriptError> warnings = []

    /** The warning for each variable that must be read somewhere to have any effect. */
    final Map<String, ScriptError> unlessRead = [:]

    /** Those of them that hold a boundary condition. */
    final Set<String> conditions = []

    private final Rewritten text
    private final Set<String> own
    private final Map<Statement, Statement> previous = new IdentityHashMap<>()

    /** The script's own names are no words. */
    IdleCode(Rewritten text, Set<String> own) {
        this.text = text
        this.own = own
    }

    /** The word that an expression calls or names, or null. */
    private String wordOf(Expression e) {
        String name = e instanceof MethodCallExpression && e.implicitThis ? e.methodAsString : null
        name = e instanceof VariableExpression ? e.name : name
        return Words.find(name) == null || name in own ? null : name
    }

    private String wordOf(Statement statement) { statement instanceof ExpressionStatement ? wordOf(statement.expression) : null }

    @Override
    void visitBlockStatement(BlockStatement block) {
        List<Statement> statements = block.statements
        for (int i = 1; i < statements.size(); i++) {
            previous[statements[i]] = statements[i - 1]
            // Only the last statement of a block can be its value.
            checkValueUsed(statements[i - 1])
        }
        super.visitBlockStatement(block)
    }

    private void checkValueUsed(Statement statement) {
        String word = statement.statementLabels ? null : wordOf(statement)
        boolean shape = Words.hasRole(word, Word.WordRole.SHAPE) || word in ['polar', 'curve']
        if (shape || word in CONDITIONS) {
            String advice = shape ? 'put obstacle or cavity before it' : "give it to a body, as in obstacle circle(1), boundary: ${word}"
            warnings << text.error(statement.lineNumber, statement.columnNumber, "${word} alone does nothing: ${advice}")
        }
    }

    @Override
    void visitExpressionStatement(ExpressionStatement statement) {
        Expression e = statement.expression
        boolean acts = (e instanceof MethodCallExpression
                && Words.find(wordOf(e))?.role() in [Word.WordRole.SETTING, Word.WordRole.COMMAND])
                || (e instanceof BinaryExpression && e.operation.text == '=') || wordOf(e) in ['solve', 'study', 'reset', 'load']
        if (!acts) {
            statement.statementLabels?.each { String label -> checkLabel(label, statement) }
        }
        super.visitExpressionStatement(statement)
    }

    private void checkLabel(String label, Statement statement) {
        int start = text.offset(statement.lineNumber, statement.columnNumber)
        String source = text.original.text()
        int at = source.startsWith(label + ':', start) ? start : Math.max(0, source.lastIndexOf(label, start - 1))
        String before = wordOf(previous[statement])
        String ignored = "Groovy takes '${label}:' for a label, and ignores it"
        if (label in Words.options(before) || before == 'record') {
            throw text.original.error(at, "${ignored}: put a comma before it, at the end of the ${before} statement")
        }
        if (Words.isReservedSetting(label)) {
            throw text.original.error(at, "${ignored}: write '${label} …' without the colon")
        }
        String advice = Words.hasRole(label, Word.WordRole.SETTING)
                ? 'leave out the colon'
                : 'an option follows a comma, and a variable takes ='
        warnings << text.original.error(at, "${ignored}: ${advice}")
    }

    @Override
    void visitBinaryExpression(BinaryExpression e) {
        if (e.operation.text == '=') {
            Names.targets(e.leftExpression).each { VariableExpression target -> noteVariable(target, e.rightExpression) }
        }
        super.visitBinaryExpression(e)
    }

    private void noteVariable(VariableExpression target, Expression value) {
        String name = target.name
        boolean condition = wordOf(value) in CONDITIONS
        // The options x, y and z share their names with too many honest variables.
        List<Word> takers = name.length() > 1 ? Words.meantBy(name) : []
        if ((condition || takers) && !Words.isUnreserved(name)) {
            String advice = condition
                    ? 'write boundary: … after the shape and a comma'
                    : "as an option of ${takers[0].name()}, write ${name}: …"
            unlessRead.putIfAbsent(name, text.error(target.lineNumber, target.columnNumber,
                    "'${name} =' only makes a variable, which nothing reads: ${advice}"))
            if (condition) {
                conditions << name
            }
        }
    }

    @Override
    protected SourceUnit getSourceUnit() { null }
}
