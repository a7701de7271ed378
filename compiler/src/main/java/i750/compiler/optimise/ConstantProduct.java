package i750.compiler.optimise;

import i750.compiler.ir.Instr;
import i750.compiler.ir.Op;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Multiplies by a constant with the fewest shifts and adds that a small search finds. */
final class ConstantProduct {
    private enum Way {
        /** 0 or 1. */
        PLAIN,
        SHIFTED,
        PLUS_X,
        MINUS_X,
        X_MINUS,
        /** The rest, shifted, plus or minus itself. */
        PLUS_REST,
        MINUS_REST
    }

    /** The last step, from the product by {@code rest}. */
    private record Recipe(int cost, Way way, long rest, int shift) {}

    private final int words;
    private final Map<Long, Recipe> best = new HashMap<>();

    ConstantProduct(int words) {
        this.words = words;
    }

    /** In operations on words. */
    int cost(long factor) {
        return recipe(factor).cost;
    }

    private int shiftCost(int count) {
        return words == 1 || count >= 16 ? 1 : count == 1 ? 2 : 4;
    }

    private Recipe recipe(long factor) {
        Recipe known = best.get(factor);
        if (known != null) {
            return known;
        }
        List<Recipe> ways = new ArrayList<>();
        if (factor == 0 || factor == 1) {
            ways.add(new Recipe(0, Way.PLAIN, 0, 0));
        } else if (factor % 2 == 0) {
            int zeros = Long.numberOfTrailingZeros(factor);
            ways.add(new Recipe(cost(factor >> zeros) + shiftCost(zeros), Way.SHIFTED, factor >> zeros, zeros));
        } else if (factor < 0) {
            ways.add(new Recipe(cost(factor + 1) + words, Way.MINUS_X, factor + 1, 0));
            ways.add(new Recipe(cost(1 - factor) + words, Way.X_MINUS, 1 - factor, 0));
        } else {
            ways.add(new Recipe(cost(factor - 1) + words, Way.PLUS_X, factor - 1, 0));
            ways.add(new Recipe(cost(factor + 1) + words, Way.MINUS_X, factor + 1, 0));
            for (int shift = 1; 1L << shift < factor; shift++) {
                for (int sign : new int[] {1, -1}) {
                    long part = (1L << shift) + sign;
                    if (part > 1 && factor % part == 0) {
                        ways.add(new Recipe(
                                cost(factor / part) + shiftCost(shift) + words,
                                sign > 0 ? Way.PLUS_REST : Way.MINUS_REST,
                                factor / part,
                                shift));
                    }
                }
            }
        }
        Recipe recipe = Collections.min(ways, Comparator.comparingInt(Recipe::cost));
        best.put(factor, recipe);
        return recipe;
    }

    List<Instr> product(Wide wide, List<Instr> x, long factor) {
        Recipe recipe = recipe(factor);
        List<Instr> rest = recipe.way == Way.PLAIN ? x : product(wide, x, recipe.rest);
        return switch (recipe.way) {
            case PLAIN -> factor == 1 ? x : wide.constant(0, words);
            case SHIFTED -> wide.shift(Op.LEFT, rest, recipe.shift);
            case PLUS_X -> wide.add(rest, x);
            case MINUS_X -> wide.subtract(rest, x);
            case X_MINUS -> wide.subtract(x, rest);
            case PLUS_REST -> wide.add(wide.shift(Op.LEFT, rest, recipe.shift), rest);
            case MINUS_REST -> wide.subtract(wide.shift(Op.LEFT, rest, recipe.shift), rest);
        };
    }
}
