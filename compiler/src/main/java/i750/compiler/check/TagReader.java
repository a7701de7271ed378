package i750.compiler.check;

import i750.compiler.syntax.CParser.EnumerationContext;
import i750.compiler.syntax.CParser.EnumeratorContext;
import i750.compiler.syntax.CParser.FieldContext;
import i750.compiler.syntax.CParser.MemberContext;
import i750.compiler.syntax.CParser.MembersContext;
import i750.compiler.syntax.CParser.StructureContext;
import i750.compiler.syntax.CToken;
import i750.compiler.syntax.Complaints;
import i750.compiler.tree.CExpr;
import i750.compiler.tree.CType;
import i750.compiler.tree.CType.Whole;
import i750.compiler.tree.Enumerator;
import i750.isa.image.Origin;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads structures, unions and enumerations. */
final class TagReader {
    private final UnitCheck unit;

    TagReader(UnitCheck unit) {
        this.unit = unit;
    }

    CType structure(StructureContext phrase, boolean standsAlone) {
        String keyword = phrase.kind.getText();
        String tag = phrase.name() == null ? "" : phrase.name().getText();
        Origin origin = CToken.origin(phrase.name() == null ? phrase.kind : phrase.name().start);
        Visible.Tagged tagged = earlier(keyword, tag, origin, standsAlone || phrase.members() != null);
        if (tagged == null) {
            tagged = new Visible.Tagged(keyword, new CType.Structure(tag, keyword.equals("union")), origin);
            unit.visible.declareTag(tag, tagged);
        }
        if (phrase.members() != null) {
            CType.Structure structure = (CType.Structure) tagged.type();
            List<CType.Member> members = members(phrase.members(), structure.isUnion);
            if (structure.isComplete()) {
                throw Complaints.clash(origin, structure.spelling() + " is defined twice", tagged.origin());
            }
            int size = members.stream()
                    .mapToInt(member -> member.offset() + member.type().size())
                    .max()
                    .orElse(0);
            structure.complete(members, size);
        }
        return tagged.type();
    }

    private Visible.@Nullable Tagged earlier(String keyword, String tag, Origin origin, boolean inThisScope) {
        Visible.Tagged tagged = tag.isEmpty() ? null : unit.visible.tag(tag, inThisScope);
        if (tagged != null && !tagged.keyword().equals(keyword)) {
            throw Complaints.clash(
                    origin, tag + " was declared with " + tagged.keyword() + ", not " + keyword, tagged.origin());
        }
        return tagged;
    }

    private List<CType.Member> members(MembersContext phrase, boolean isUnion) {
        List<TypeReader.Declaration> fields = new ArrayList<>();
        for (MemberContext member : phrase.member()) {
            CType base = unit.types.plain(member.specifiers(), Set.of());
            if (member.field().isEmpty() && base.bare() instanceof CType.Structure inner && inner.tag.isEmpty()) {
                fields.add(new TypeReader.Declaration("", base, CToken.origin(member)));
            }
            for (FieldContext field : member.field()) {
                if (field.conditional() != null) {
                    throw Complaints.error(
                            CToken.origin(field),
                            "bit-fields are not supported",
                            "use an unsigned member, with masks and shifts");
                }
                fields.add(unit.types.declarator(field.declarator(), base));
            }
        }
        phrase.staticAssert().forEach(unit::staticAssert);
        List<CType.Member> members = new ArrayList<>();
        Set<String> names = new HashSet<>();
        int offset = 0;
        for (TypeReader.Declaration field : fields) {
            boolean isFlexible = field.type() instanceof CType.Array && members.size() == fields.size() - 1;
            if (!field.type().isComplete() && !isFlexible) {
                throw Complaints.error(
                        field.origin(), "a member cannot be " + field.type().spelling() + ", whose size is unknown");
            }
            members.add(new CType.Member(field.name(), field.type(), offset));
            for (String name : names(members.get(members.size() - 1))) {
                if (!names.add(name)) {
                    throw Complaints.error(field.origin(), "there is already a member " + name);
                }
            }
            offset += isUnion ? 0 : field.type().size();
            TypeReader.checkSize(offset, field.origin());
        }
        return members;
    }

    /** The names that a member adds to its structure. */
    static List<String> names(CType.Member member) {
        return member.name().isEmpty()
                ? ((CType.Structure) member.type().bare())
                        .members().stream()
                                .flatMap(inner -> names(inner).stream())
                                .toList()
                : List.of(member.name());
    }

    /** As in gcc, an enumeration is unsigned unless one of its constants is negative. */
    CType enumeration(EnumerationContext phrase) {
        String tag = phrase.name() == null ? "" : phrase.name().getText();
        Origin origin = CToken.origin(phrase.name() == null ? phrase.start : phrase.name().start);
        Visible.Tagged tagged = earlier("enum", tag, origin, phrase.enumerators() != null);
        if (phrase.enumerators() == null) {
            return tagged == null ? Whole.UNSIGNED : tagged.type();
        }
        if (tagged != null) {
            throw Complaints.clash(origin, "enum " + tag + " is defined twice", tagged.origin());
        }
        List<Enumerator> constants = new ArrayList<>();
        long next = 0;
        long least = 0;
        long most = 0;
        for (EnumeratorContext enumerator : phrase.enumerators().enumerator()) {
            Origin place = CToken.origin(enumerator.name());
            long value = enumerator.conditional() == null
                    ? next
                    : unit.expressions.constant(enumerator.conditional()).value();
            least = Math.min(least, value);
            most = Math.max(most, value);
            holding(least, most, place);
            CType type = Whole.INT.wrap(value) == value ? Whole.INT : holding(value, value, place);
            unit.visible.declare(
                    enumerator.name().getText(), new Visible.Enumerator(new CExpr.Constant(type, place, value)), place);
            constants.add(
                    new Enumerator(enumerator.name().getText(), value, CToken.written(place), unit.visible.lastLine()));
            next = value + 1;
        }
        unit.enumerators.addAll(constants);
        CType type = new CType.Qualified(holding(least, most, origin), Set.of(), List.copyOf(constants));
        unit.visible.declareTag(tag, new Visible.Tagged("enum", type, origin));
        return type;
    }

    private static CType holding(long least, long most, Origin origin) {
        return Stream.of(Whole.UNSIGNED, Whole.INT, Whole.UNSIGNED_LONG, Whole.LONG)
                .filter(type -> type.wrap(least) == least && type.wrap(most) == most)
                .findFirst()
                .orElseThrow(() -> Arithmetics.longLong(origin));
    }
}
