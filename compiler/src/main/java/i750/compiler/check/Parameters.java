package i750.compiler.check;

import i750.compiler.syntax.CParser.DeclarationContext;
import i750.compiler.syntax.CParser.DefinitionContext;
import i750.compiler.syntax.CParser.InitDeclaratorContext;
import i750.compiler.syntax.CParser.ParametersContext;
import i750.compiler.syntax.CToken;
import i750.compiler.syntax.Complaints;
import i750.compiler.tree.CType;
import i750.compiler.tree.Entity;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.tree.TerminalNode;

/** Declares the parameters of a function's definition, in the style of a prototype or the old one. */
final class Parameters {
    private Parameters() {}

    static List<Entity> of(UnitCheck unit, ParametersContext list, DefinitionContext phrase) {
        List<Entity> parameters = unit.types.parameters(list);
        List<String> names = list.Name().stream().map(TerminalNode::getText).toList();
        Map<String, TypeReader.Declaration> oldStyle = new HashMap<>();
        for (DeclarationContext declaration : phrase.declaration()) {
            CType base = unit.types.plain(declaration.specifiers(), Set.of("register"));
            for (InitDeclaratorContext one : declaration.initDeclarator()) {
                TypeReader.Declaration declared = unit.types.declarator(one.declarator(), base);
                if (!names.contains(declared.name())) {
                    throw Complaints.error(
                            declared.origin(),
                            declared.name() + " is not a parameter",
                            "is a ; missing before this declaration?");
                }
                oldStyle.put(declared.name(), declared);
            }
        }
        for (TerminalNode name : list.Name()) {
            parameters.add(unit.types.parameter(oldStyle.getOrDefault(
                    name.getText(),
                    new TypeReader.Declaration(name.getText(), CType.Whole.INT, CToken.origin(name.getSymbol())))));
        }
        for (Entity parameter : parameters) {
            UnitCheck.checkFits(parameter);
            parameter.owner = unit.function;
            parameter.lastLine = unit.visible.lastLine();
        }
        return parameters;
    }
}
