package org.stratawave.script.internal.compile

import static org.codehaus.groovy.ast.tools.GeneralUtils.assignX
import static org.codehaus.groovy.ast.tools.GeneralUtils.castX
import static org.codehaus.groovy.ast.tools.GeneralUtils.constX
import static org.codehaus.groovy.ast.tools.GeneralUtils.nullX
import static org.codehaus.groovy.ast.tools.GeneralUtils.stmt
import static org.codehaus.groovy.ast.tools.GeneralUtils.varX

import groovy.transform.CompileStatic
import groovy.transform.TupleConstructor
import org.codehaus.groovy.ast.ASTNode
import org.codehaus.groovy.ast.expr.DeclarationExpression
import org.codehaus.groovy.ast.expr.EmptyExpression
import org.codehaus.groovy.ast.expr.Expression
import org.codehaus.groovy.ast.expr.TupleExpression
import org.codehaus.groovy.ast.expr.VariableExpression
import org.codehaus.groovy.ast.stmt.BlockStatement
import org.codehaus.groovy.ast.stmt.ExpressionStatement
import org.codehaus.groovy.ast.stmt.Statement
import org.stratawave.script.internal.runtime.Hooks
import org.stratawave.script.internal.syntax.Rewritten
import org.stratawave.script.internal.syntax.Words

/** Makes the variables that typed or loaded text declares outlast it, and says the same in text that can be saved. */
@CompileStatic
class KeptDeclarations {
    /** Where a declaration is in the user's text, and what stands for it in a saved script. */
    @TupleConstructor(defaults = false)
    private static class SourceEdit {
        final int start
        final int end
        final String replacement
    }

    private final Rewritten text

    private final List<SourceEdit> saved = []

    KeptDeclarations(Rewritten text) {
        this.text = text
    }

    void apply(BlockStatement top, boolean marked) {
        List<Statement> statements = []
        for (Statement statement : top.statements) {
            if (marked) {
                statements << stmt(Transform.call(Hooks, 'begin', constX(start(statement), true)))
            }
            if (statement instanceof ExpressionStatement && statement.expression instanceof DeclarationExpression) {
                DeclarationExpression declaration = (DeclarationExpression) statement.expression
                if (!declaration.annotations) {
                    statement.expression = Transform.at(declaration, assignment(declaration))
                }
            }
            statements << statement
        }
        top.statements.clear()
        top.statements.addAll(statements)
    }

    private int start(ASTNode node) { text.offset(node.lineNumber, node.columnNumber) }

    private Expression assignment(DeclarationExpression e) {
        List<VariableExpression> targets = Names.targets(e.leftExpression)
        List<Expression> fresh = targets.collect { VariableExpression target -> (Expression) varX(target.name) }
        boolean empty = e.rightExpression instanceof EmptyExpression
        boolean cast = !empty && !e.multipleAssignmentDeclaration && !targets[0].dynamicTyped
        if (!targets.any { Words.isReservedSetting(it.name) }) {
            String source = text.original.text()
            int end = text.offset(e.lastLineNumber, e.lastColumnNumber)
            String value = empty ? 'null' : source.substring(source.indexOf('=', start(targets.last())) + 1, end).trim()
            String names = targets*.name.join(', ')
            String type = cast ? "(${targets[0].originType.toString(false)}) (${value})" : value
            int from = Math.max(start(e), saved ? saved.last().end : 0)
            String separator = saved && source.substring(saved.last().end, start(targets[0])).trim() == ',' ? '; ' : ''
            saved << new SourceEdit(separator ? saved.last().end : from, end,
                    "${separator}${e.multipleAssignmentDeclaration ? "(${names})" : names} = ${type}".toString())
        }
        Expression value = empty ? nullX() : cast ? castX(targets[0].originType, e.rightExpression) : e.rightExpression
        return assignX(e.multipleAssignmentDeclaration ? new TupleExpression(fresh) : fresh[0], value)
    }

    /** The text up to an offset, with its declarations as plain assignments, which a script may repeat. */
    String saveable(int end) {
        StringBuilder result = new StringBuilder(text.original.text().take(end))
        for (SourceEdit edit : saved.reverse()) {
            if (edit.end <= end) {
                result.replace(edit.start, edit.end, edit.replacement)
            }
        }
        return result.toString()
    }
}
