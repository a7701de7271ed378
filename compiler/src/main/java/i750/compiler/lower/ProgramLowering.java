package i750.compiler.lower;

import i750.compiler.check.Compatibility;
import i750.compiler.ir.Addressable;
import i750.compiler.ir.Helper;
import i750.compiler.ir.Procedure;
import i750.compiler.ir.Storage;
import i750.compiler.ir.WholeProgram;
import i750.compiler.syntax.Complaints;
import i750.compiler.tree.CExpr;
import i750.compiler.tree.CStatement;
import i750.compiler.tree.CType;
import i750.compiler.tree.ChipFunction;
import i750.compiler.tree.Entity;
import i750.compiler.tree.TranslationUnit;
import i750.isa.image.Origin;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Joins the sources of one build by their external names, and lowers each function. */
public final class ProgramLowering {
    private final WholeProgram program = new WholeProgram();
    private final Complaints complaints;
    private final Map<Entity, Addressable> known = new HashMap<>();
    private final Map<String, Entity> external = new HashMap<>();
    private final Map<String, Addressable> overlays = new HashMap<>();
    private final Map<Helper, Procedure> helpers = new EnumMap<>(Helper.class);

    private ProgramLowering(Complaints complaints) {
        this.complaints = complaints;
    }

    /** The result means nothing if there is an error among the {@code complaints}. */
    public static WholeProgram lower(List<TranslationUnit> units, Complaints complaints) {
        ProgramLowering lowering = new ProgramLowering(complaints);
        units.forEach(unit -> lowering.program.enumerators.addAll(unit.enumerators()));
        List<TranslationUnit.Defined> functions =
                units.stream().flatMap(unit -> unit.functions().stream()).toList();
        List<Entity> objects = units.stream()
                .flatMap(unit -> unit.objects().stream())
                .filter(object -> object.isDefined)
                .toList();
        // An object with an initialiser is the definition, though other files may declare it without extern.
        Stream.of(
                        objects.stream().filter(object -> object.contents != null),
                        objects.stream().filter(object -> object.contents == null),
                        functions.stream().map(TranslationUnit.Defined::entity))
                .flatMap(entities -> entities)
                .forEach(entity -> complaints.attempt(() -> lowering.define(entity)));
        if (complaints.hasError()) {
            return lowering.program;
        }
        objects.forEach(object -> complaints.attempt(() -> lowering.fill(object)));
        functions.forEach(function -> lowering.describe(function));
        for (TranslationUnit.Defined function : functions) {
            complaints.attempt(
                    () -> new BodyLowering(lowering, (Procedure) lowering.of(function.entity())).lower(function));
        }
        return lowering.program;
    }

    Complaints complaints() {
        return complaints;
    }

    private static boolean isShared(Entity entity) {
        return entity.home == Entity.Home.EXTERNAL && !(entity.isFunction() && entity.isDefined && entity.isOnlyInline);
    }

    private void define(Entity entity) {
        Entity earlier = isShared(entity) ? external.get(entity.name) : null;
        if (earlier != null && (entity.isFunction() || entity.contents != null)) {
            throw Complaints.clash(entity.origin, entity.name + " is defined twice", earlier.origin);
        }
        of(entity).isDefined = true;
    }

    /** What stands for an object that lasts for the whole run, or for a function. */
    Addressable of(Entity entity) {
        if (entity.isOverlay) {
            return overlays.computeIfAbsent(entity.name, name -> new Addressable(name, entity.origin));
        }
        Addressable found = known.get(entity);
        if (found != null) {
            return found;
        }
        Entity earlier = isShared(entity) ? external.putIfAbsent(entity.name, entity) : null;
        if (earlier != null && !Compatibility.acrossFiles(earlier.type, entity.type)) {
            throw Complaints.clash(
                    entity.origin,
                    entity.name + " is " + entity.type.spelling() + " here, and " + earlier.type.spelling()
                            + " in another file",
                    earlier.origin);
        }
        found = earlier != null
                ? of(earlier)
                : entity.isFunction() ? new Procedure(entity.name, entity.origin) : storage(entity);
        found.isExternal = isShared(entity);
        known.put(entity, found);
        if (found instanceof Procedure procedure) {
            procedure.isInline |= entity.isInline;
        }
        ChipFunction chip = ChipFunction.of(entity);
        if (chip != null && !found.isDefined) {
            found.isDefined = true;
            found.isExternal = false;
            wrapChipFunction(entity, (Procedure) found);
        }
        return found;
    }

    /** The address of one of the chip's operations is that of a function that does it. */
    private void wrapChipFunction(Entity entity, Procedure procedure) {
        CType.Callable type = (CType.Callable) entity.type;
        List<Entity> parameters = type.parameters().stream()
                .map(parameter -> new Entity("", Entity.Home.AUTOMATIC, parameter, entity.origin))
                .toList();
        List<CExpr> arguments = parameters.stream()
                .<CExpr>map(parameter -> new CExpr.Named(parameter.type, entity.origin, parameter))
                .toList();
        CExpr callee = new CExpr.AddressOf(
                new CType.Pointer(type), entity.origin, new CExpr.Named(type, entity.origin, entity));
        CStatement body =
                new CStatement.Return(entity.origin, new CExpr.Called(type.result(), entity.origin, callee, arguments));
        TranslationUnit.Defined function =
                new TranslationUnit.Defined(entity, parameters, List.of(), List.of(body), entity.origin, "", false);
        describe(function);
        new BodyLowering(this, procedure).lower(function);
    }

    static Storage storage(Entity entity) {
        boolean isLocal = entity.home == Entity.Home.AUTOMATIC;
        String name = entity.name.isEmpty() && !isLocal ? "text" : entity.name;
        Storage storage = new Storage(
                entity.owner != null && !isLocal ? entity.owner.name + "." + name : name,
                entity.origin,
                entity.type.size(),
                isLocal);
        storage.entity = entity;
        storage.isVolatile = entity.type.holds("volatile");
        storage.isConstant = !isLocal && entity.type.isConst() && !storage.isVolatile;
        return storage;
    }

    Procedure helper(Helper helper, Origin origin) {
        return helpers.computeIfAbsent(helper, key -> {
            Procedure procedure = new Procedure(helper.label(), origin);
            procedure.helper = helper;
            return procedure;
        });
    }

    private void fill(Entity object) {
        Storage storage = (Storage) of(object);
        if (storage.entity != object) {
            return;
        }
        program.globals.add(storage);
        storage.contents = object.contents == null
                ? Collections.nCopies(storage.size, new Storage.Initial(null, 0))
                : object.contents.stream()
                        .map(datum ->
                                new Storage.Initial(datum.base() == null ? null : of(datum.base()), datum.value()))
                        .toList();
    }

    private void describe(TranslationUnit.Defined function) {
        Procedure procedure = (Procedure) of(function.entity());
        CType result = ((CType.Callable) function.entity().type).result();
        List<CType> parameters =
                function.parameters().stream().map(parameter -> parameter.type).toList();
        procedure.parameterCount = Math.min(Passing.MOST_WORDS, Passing.argumentWords(result, parameters));
        procedure.resultCount = Passing.resultWords(result);
        procedure.overlay = function.overlay();
        if (function.isRoutine()) {
            procedure.role = Procedure.Role.ROUTINE;
            if (Stream.concat(Stream.of(result), parameters.stream()).anyMatch(Passing::isIndirect)
                    || Passing.argumentWords(result, parameters) > Passing.MOST_WORDS) {
                complaints.add(procedure
                        .origin
                        .error("a command-list routine takes up to 8 words of parameters, and no large struct")
                        .withHelp("read the others with in1()"));
            }
        }
        program.procedures.add(procedure);
    }
}
