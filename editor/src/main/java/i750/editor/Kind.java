package i750.editor;

import i750.assembler.index.Definition;
import i750.assembler.syntax.Lexeme;

/** What a token, a completion or an outline's item is. */
public enum Kind {
    COMMENT,
    NUMBER,
    STRING,
    /** A directive, or a script's command. */
    DIRECTIVE,
    KEYWORD,
    OPERAND,
    CONDITION,
    FUNCTION,
    OPERATOR,
    INVALID,
    /** A name that nothing more is known of. */
    NAME,
    LABEL,
    DATA,
    CONSTANT,
    /** A name that {@code .reg} gave. */
    REGISTER,
    MACRO,
    PARAMETER,
    OVERLAY,
    /** A script's case. */
    CASE,
    FILE,
    FOLDER;

    static Kind of(Lexeme.Kind kind) {
        return switch (kind) {
            case COMMENT -> COMMENT;
            case NUMBER -> NUMBER;
            case STRING -> STRING;
            case DIRECTIVE -> DIRECTIVE;
            case KEYWORD -> KEYWORD;
            case OPERAND -> OPERAND;
            case CONDITION -> CONDITION;
            case FUNCTION -> FUNCTION;
            case LABEL -> LABEL;
            case NAME -> NAME;
            case OPERATOR -> OPERATOR;
            case INVALID -> INVALID;
        };
    }

    static Kind of(Definition.Kind kind) {
        return switch (kind) {
            case LABEL, TABLE, EXTERN -> LABEL;
            case DATA -> DATA;
            case CONSTANT -> CONSTANT;
            case REGISTER, VARIABLE -> REGISTER;
            case OVERLAY -> OVERLAY;
            case MACRO -> MACRO;
            case PARAMETER -> PARAMETER;
        };
    }
}
