package org.stratawave.script.internal.compile

import static org.codehaus.groovy.ast.tools.GeneralUtils.constX

import groovy.transform.CompileStatic
import org.codehaus.groovy.ast.expr.ArgumentListExpression
import org.codehaus.groovy.ast.expr.BinaryExpression
import org.codehaus.groovy.ast.expr.CastExpression
import org.codehaus.groovy.ast.expr.ConstantExpression
import org.codehaus.groovy.ast.expr.ConstructorCallExpression
import org.codehaus.groovy.ast.expr.DeclarationExpression
import org.codehaus.groovy.ast.expr.Expression
import org.codehaus.groovy.ast.expr.GStringExpression
import org.codehaus.groovy.ast.expr.MethodCallExpression
import org.codehaus.groovy.ast.expr.MethodPointerExpression
import org.codehaus.groovy.ast.expr.PropertyExpression
import org.codehaus.groovy.ast.expr.StaticMethodCallExpression
import org.codehaus.groovy.ast.expr.TernaryExpression
import org.codehaus.groovy.ast.expr.TupleExpression
import org.codehaus.groovy.ast.expr.VariableExpression
import org.codehaus.groovy.ast.stmt.ForStatement
import org.stratawave.script.internal.runtime.Hooks
import org.stratawave.script.internal.session.FileUse
import org.stratawave.script.internal.syntax.Words

/** Passes whatever may be a file through {@link Hooks} on its way to a library, so that a study can follow it. */
@CompileStatic
class FileTransform extends Transform {
    private final Set<String> own
    private final boolean studied

    /** Given the names that the script has made its own, and whether its code may run in a study. */
    FileTransform(Set<String> own, boolean studied) {
        this.own = own
        this.studied = studied
    }

    @Override
    protected Expression replace(Expression e) {
        if (e instanceof ConstructorCallExpression) {
            return construction(e)
        }
        if (e instanceof MethodCallExpression) {
            return method(e)
        }
        if (e instanceof BinaryExpression && !(e instanceof DeclarationExpression)) {
            return binary((BinaryExpression) e)
        }
        if (e instanceof PropertyExpression) {
            return property(e, FileCalls.ofProperty(e.propertyAsString))
        }
        if (e instanceof MethodPointerExpression && e.getClass() == MethodPointerExpression) {
            return new MethodPointerExpression(receiver(e.expression, FileUse.UNKNOWN, false), transform(e.methodName))
        }
        if (e instanceof CastExpression && e.coerce && (e.type.isArray() || e.type.nameWithoutPackage ==~ /.*(List|Set|Collection)/)) {
            // Groovy takes a file for the list of its lines.
            return CastExpression.asExpression(e.type, receiver(e.expression, FileUse.UNKNOWN, false))
        }
        return null
    }

    @Override
    void visitForLoop(ForStatement loop) {
        super.visitForLoop(loop)
        loop.collectionExpression = hooked('using', loop.collectionExpression, FileUse.UNKNOWN)
    }

    private Expression property(PropertyExpression e, FileUse use) {
        if (use == null || e.getClass() != PropertyExpression) {
            return null
        }
        PropertyExpression result = new PropertyExpression(receiver(e.objectExpression, use, true), transform(e.property), e.safe)
        result.spreadSafe = e.spreadSafe
        return result
    }

    private Expression binary(BinaryExpression e) {
        String operator = e.operation.text
        Expression left = e.leftExpression
        if (operator == '<<') {
            left = receiver(left, FileUse.APPEND, false)
        } else if (left instanceof PropertyExpression && operator.endsWith('=') && !(operator in ['==', '!=', '<=', '>='])) {
            boolean contents = FileCalls.ofProperty(left.propertyAsString) == FileUse.READ
            left = (contents ? property(left, operator == '=' ? FileUse.REPLACE : FileUse.UPDATE) : null) ?: target(left)
        } else {
            return null
        }
        return new BinaryExpression(at(e.leftExpression, left), e.operation, transform(e.rightExpression))
    }

    private Expression construction(ConstructorCallExpression e) {
        if (e.usingAnonymousInnerClass || e.specialCall) {
            return null
        }
        List<Expression> arguments = ((TupleExpression) e.arguments).expressions
        if (e.type.name in ['File', 'java.io.File'] && arguments.size() == 1) {
            return call(Hooks, 'file', transform(arguments[0]))
        }
        String type = e.type.nameWithoutPackage
        return type in own ? null : new ConstructorCallExpression(e.type, handed(type, '', e.arguments))
    }

    private Expression method(MethodCallExpression e) {
        String name = e.methodAsString
        if (e.implicitThis) {
            // Neither a word nor the script's own, so it was imported.
            boolean library = name != null && !(name in own) && !(name in Words.names())
            e.arguments = library ? handed('', name, e.arguments) : transform(e.arguments)
        } else {
            FileUse use = FileCalls.ofReceiver(name, ((TupleExpression) e.arguments).expressions)
            String type = classOf(e.objectExpression)
            e.arguments = handed(type, name ?: '?', e.arguments)
            e.objectExpression = receiver(e.objectExpression, use, e.spreadSafe)
        }
        e.method = transform(e.method)
        return e
    }

    /** The name of the library's class that an expression seems to be, or else empty. */
    private String classOf(Expression e) {
        String name = e instanceof VariableExpression ? e.name : e instanceof PropertyExpression ? e.propertyAsString : null
        return name != null && name ==~ /[A-Z]\w*([a-z]|IO)\w*/ && !(name in own) ? name : ''
    }

    private Expression receiver(Expression e, FileUse use, boolean spread) {
        boolean itself = (e instanceof VariableExpression && e.name in ['this', 'super', 'owner', 'delegate', 'thisObject'])
                || (e instanceof PropertyExpression && e.propertyAsString in ['this', 'super'])
        return itself || classOf(e) ? transform(e) : hooked(spread ? 'usingEach' : 'using', transform(e), use)
    }

    private Expression handed(String type, String method, Expression arguments) {
        if (!(arguments instanceof ArgumentListExpression)) {
            return transform(arguments)
        }
        List<Expression> given = ((ArgumentListExpression) arguments).expressions
        List<Expression> result = []
        given.eachWithIndex { Expression argument, int index ->
            FileUse use = FileCalls.ofArgument(type, method, given, index)
            boolean opens = index == 0 && !method && FileCalls.OPENERS.containsKey(type)
            boolean mayOpen = use == FileUse.UNKNOWN && (type || method ==~ /(read|load|parse|open).*/)
            result << hooked(opens || mayOpen ? 'naming' : 'using', transform(argument), use)
        }
        return at(arguments, new ArgumentListExpression(result))
    }

    /** The hook has no place in the source, so that a failed assertion does not show its value twice. */
    private Expression hooked(String hook, Expression e, FileUse use) {
        boolean text = e instanceof GStringExpression || (e instanceof ConstantExpression && e.value instanceof String)
        boolean wanted = use != null && (studied || use == FileUse.READ)
                && (text ? hook == 'naming' : mayBeFile(e) || hook == 'usingEach')
        return wanted ? call(Hooks, hook, e, constX(use.name())) : e
    }

    private static boolean mayBeFile(Expression e) {
        if (e instanceof CastExpression) {
            // A cast of null picks among methods, which it would no longer do inside a hook.
            return e.type.nameWithoutPackage in ['File', 'Path'] && e.expression.text != 'null'
        }
        if (e instanceof StaticMethodCallExpression) {
            return e.ownerType.name == Hooks.name || e.method == 'plus'
        }
        return [VariableExpression, PropertyExpression, MethodCallExpression, ConstructorCallExpression, BinaryExpression,
                TernaryExpression].any { Class type -> type.isInstance(e) }
    }
}
