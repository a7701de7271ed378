package i750.toolchain.binary;

import i750.assembler.dis.WordPlace;
import i750.isa.Numbers;
import i750.isa.Operand;
import i750.isa.image.Image;

/** What one line of a notes file is about. Its {@link #key} is how that line starts. */
public sealed interface NoteSubject {
    String key();

    record Label(WordPlace place) implements NoteSubject {
        @Override
        public String key() {
            return "label " + text(place);
        }
    }

    record Comment(WordPlace place) implements NoteSubject {
        @Override
        public String key() {
            return "comment " + text(place);
        }
    }

    record Register(Operand register) implements NoteSubject {
        @Override
        public String key() {
            return "register " + register.spelling();
        }
    }

    record Data(int address) implements NoteSubject {
        @Override
        public String key() {
            return "data " + Numbers.wide(address, 9);
        }
    }

    private static String text(WordPlace place) {
        return (place.overlay() == Image.RESIDENT ? "" : place.overlay() + ":") + Numbers.wide(place.address(), 9);
    }
}
