package i750.compiler.check;

import i750.compiler.syntax.CLimits;
import i750.compiler.syntax.CParser.BlockContext;
import i750.compiler.syntax.CParser.BlockItemContext;
import i750.compiler.syntax.CParser.BodyContext;
import i750.compiler.syntax.CParser.CompoundContext;
import i750.compiler.syntax.CParser.DeclarationContext;
import i750.compiler.syntax.CParser.DoContext;
import i750.compiler.syntax.CParser.ExpressionContext;
import i750.compiler.syntax.CParser.ForContext;
import i750.compiler.syntax.CParser.GotoContext;
import i750.compiler.syntax.CParser.IfContext;
import i750.compiler.syntax.CParser.InitDeclaratorContext;
import i750.compiler.syntax.CParser.LabelContext;
import i750.compiler.syntax.CParser.LabelledContext;
import i750.compiler.syntax.CParser.LeaveContext;
import i750.compiler.syntax.CParser.NameContext;
import i750.compiler.syntax.CParser.ReturnContext;
import i750.compiler.syntax.CParser.SimpleContext;
import i750.compiler.syntax.CParser.StatementContext;
import i750.compiler.syntax.CParser.SwitchContext;
import i750.compiler.syntax.CToken;
import i750.compiler.syntax.Complaints;
import i750.compiler.tree.CExpr;
import i750.compiler.tree.CStatement;
import i750.compiler.tree.CStatement.Label;
import i750.compiler.tree.CType;
import i750.compiler.tree.ChipFunction;
import i750.compiler.tree.Entity;
import i750.isa.image.Origin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Reads one function's body, and flattens it. */
final class StatementCheck {
    private static final Pattern APART = Pattern.compile("i750\\s+apart\\s*\\(\\s*(\\w+)\\s*,\\s*(\\w+)\\s*\\)");

    /** The switch whose cases are being collected. */
    private record Cases(CType type, NavigableMap<Long, Label> labels, List<Label> otherwise) {}

    /** Where {@code break} and {@code continue} lead. */
    private record Around(
            @Nullable Label after,
            @Nullable Label again,
            @Nullable Cases cases,
            int loops) {}

    private final UnitCheck unit;
    private final Entity function;
    private final List<CStatement> out = new ArrayList<>();
    private final Map<String, Label> labels = new HashMap<>();
    private final Map<String, Origin> defined = new HashMap<>();
    private final List<NameContext> jumps = new ArrayList<>();

    StatementCheck(UnitCheck unit, Entity function) {
        this.unit = unit;
        this.function = function;
    }

    List<CStatement> body(BlockContext block) {
        items(block, new Around(null, null, null, 0));
        for (NameContext jump : jumps) {
            if (!defined.containsKey(jump.getText())) {
                unit.complaints.add(CToken.origin(jump)
                        .error("there is no label " + jump.getText())
                        .suggesting(defined.keySet()));
            }
        }
        return out;
    }

    private void items(BlockContext block, Around around) {
        for (BlockItemContext item : block.blockItem()) {
            unit.attempt(item, () -> {
                if (item.statement() != null) {
                    statement(item.statement(), around);
                } else if (item.declaration() != null) {
                    declaration(item.declaration());
                } else if (item.staticAssert() != null) {
                    unit.staticAssert(item.staticAssert());
                } else {
                    pragma(item.Pragma());
                }
            });
        }
    }

    private void declaration(DeclarationContext phrase) {
        TypeReader.Specified specified = unit.types.specifiers(
                phrase.specifiers(), phrase.initDeclarator().isEmpty());
        for (InitDeclaratorContext one : phrase.initDeclarator()) {
            CStatement.Declare declare = unit.declare(specified, one.declarator(), one.initialiser());
            if (declare != null) {
                out.add(declare);
                if (declare.parts() != null) {
                    watched(new CExpr.Built(
                            CType.Nothing.VOID, declare.variable().origin, declare.variable(), declare.parts()));
                }
            }
        }
    }

    private void pragma(TerminalNode pragma) {
        Origin origin = CToken.origin(pragma.getSymbol());
        Matcher parts = APART.matcher(pragma.getText());
        if (!parts.matches()) {
            throw Complaints.error(
                    origin,
                    "this is not a pragma for inside a function",
                    "the one there is #pragma i750 apart(in1, out1)");
        }
        if (!ChipFunction.STREAMS.containsAll(List.of(parts.group(1), parts.group(2)))
                || parts.group(1).equals(parts.group(2))) {
            throw Complaints.error(
                    origin, "apart needs two different names of " + String.join(", ", ChipFunction.STREAMS));
        }
        out.add(new CStatement.Apart(parts.group(1), parts.group(2)));
    }

    private CExpr watched(CExpr expression) {
        unit.fifoOrder.check(expression, function);
        Bounds.checkIndexes(expression, unit.complaints);
        return expression;
    }

    private CExpr full(ExpressionContext phrase) {
        return watched(unit.expressions.value(phrase));
    }

    private void evaluate(@Nullable ExpressionContext phrase) {
        if (phrase != null) {
            out.add(new CStatement.Evaluate(full(phrase)));
        }
    }

    private void branch(ExpressionContext test, Label yes, Label no) {
        unit.attempt(test, () -> out.add(new CStatement.Branch(Arithmetics.scalar(full(test)), yes, no)));
    }

    private void jump(Token place, Label target) {
        out.add(new CStatement.Goto(CToken.origin(place), target));
    }

    private void body(BodyContext body, Around around) {
        body.Pragma().forEach(this::pragma);
        statement(body.statement(), around);
    }

    private void statement(StatementContext phrase, Around around) {
        unit.visible.within(phrase, () -> {
            if (phrase instanceof SimpleContext simple) {
                evaluate(simple.expression());
            } else if (phrase instanceof CompoundContext compound) {
                items(compound.block(), around);
            } else if (phrase instanceof LabelledContext labelled) {
                label(labelled.label(), around.cases);
                labelled.Pragma().forEach(this::pragma);
                statement(labelled.statement(), around);
            } else if (phrase instanceof IfContext choice) {
                choose(choice, around);
            } else if (phrase instanceof SwitchContext choice) {
                select(choice, around);
            } else if (phrase instanceof GotoContext jump) {
                jumps.add(jump.name());
                jump(jump.start, labels.computeIfAbsent(jump.name().getText(), Label::new));
            } else if (phrase instanceof LeaveContext leave) {
                Label target = leave.word.getText().equals("break") ? around.after : around.again;
                if (target == null) {
                    throw Complaints.error(
                            CToken.origin(leave.word), "this " + leave.word.getText() + " is in no loop");
                }
                jump(leave.word, target);
            } else if (phrase instanceof ReturnContext exit) {
                leave(exit);
            } else {
                loop(phrase, around);
            }
        });
    }

    private void choose(IfContext phrase, Around around) {
        Label yes = new Label("then");
        Label end = new Label("endif");
        Label no = phrase.body().size() > 1 ? new Label("else") : end;
        branch(phrase.expression(), yes, no);
        out.add(yes);
        body(phrase.body(0), around);
        if (no != end) {
            jump(phrase.body(0).stop, end);
            out.add(no);
            body(phrase.body(1), around);
        }
        out.add(end);
    }

    private void loop(StatementContext phrase, Around around) {
        if (around.loops == CLimits.LOOP_DEPTH) {
            throw Complaints.error(CToken.origin(phrase.start), "loops nest more than " + CLimits.LOOP_DEPTH + " deep");
        }
        Label top = new Label("loop");
        Label pass = new Label("loop");
        Label again = new Label("next");
        Label after = new Label("done");
        ForContext counted = phrase instanceof ForContext loop ? loop : null;
        ExpressionContext test = counted != null ? counted.test : phrase.getRuleContext(ExpressionContext.class, 0);
        if (counted != null && counted.declaration() != null) {
            declaration(counted.declaration());
        }
        evaluate(counted == null ? null : counted.first);
        out.add(top);
        if (test != null && !(phrase instanceof DoContext)) {
            branch(test, pass, after);
        }
        out.add(pass);
        body(phrase.getRuleContext(BodyContext.class, 0), new Around(after, again, around.cases, around.loops + 1));
        out.add(again);
        evaluate(counted == null ? null : counted.step);
        if (phrase instanceof DoContext loop) {
            branch(loop.expression(), top, after);
        } else {
            jump(phrase.start, top);
        }
        out.add(after);
    }

    private void select(SwitchContext phrase, Around around) {
        CExpr selector = Arithmetics.promoted(full(phrase.expression()));
        if (selector.type().size() > 2) {
            throw Arithmetics.longLong(selector.origin());
        }
        Label after = new Label("endswitch");
        Cases cases = new Cases(selector.type(), new TreeMap<>(), new ArrayList<>());
        int place = out.size();
        body(phrase.body(), new Around(after, around.again, cases, around.loops));
        out.add(
                place,
                new CStatement.Switch(
                        selector, cases.labels, cases.otherwise.isEmpty() ? after : cases.otherwise.get(0)));
        out.add(after);
    }

    private void label(LabelContext phrase, @Nullable Cases cases) {
        Origin origin = CToken.origin(phrase);
        if (phrase.name() != null) {
            Origin earlier = defined.putIfAbsent(phrase.name().getText(), origin);
            if (earlier != null) {
                throw Complaints.clash(origin, "the label " + phrase.name().getText() + " is defined twice", earlier);
            }
            out.add(labels.computeIfAbsent(phrase.name().getText(), Label::new));
            return;
        }
        if (cases == null) {
            throw Complaints.error(origin, "this " + phrase.start.getText() + " is in no switch");
        }
        Label label = new Label(phrase.start.getText());
        out.add(label);
        if (phrase.conditional() == null) {
            cases.otherwise.add(label);
            if (cases.otherwise.size() > 1) {
                throw Complaints.error(origin, "this switch has a default already");
            }
            return;
        }
        long value = ((CExpr.Constant)
                        unit.rules.assignable(unit.expressions.constant(phrase.conditional()), cases.type))
                .value();
        if (cases.labels.putIfAbsent(value, label) != null) {
            throw Complaints.error(origin, "this switch has a case " + value + " already");
        }
    }

    private void leave(ReturnContext phrase) {
        CType result = ((CType.Callable) function.type).result();
        Origin origin = CToken.origin(phrase);
        CExpr value = phrase.expression() == null ? null : full(phrase.expression());
        if (result.isVoid() != (value == null || value.type().isVoid())) {
            throw Complaints.error(
                    origin,
                    function.name + (result.isVoid() ? " returns no value" : " has to return " + result.spelling()));
        }
        out.add(new CStatement.Return(
                origin, value == null || result.isVoid() ? value : unit.rules.assignable(value, result)));
    }
}
