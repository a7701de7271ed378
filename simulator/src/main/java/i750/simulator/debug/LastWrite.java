package i750.simulator.debug;

import i750.simulator.history.Moment;
import java.util.List;

/**
 * The answer to "who last wrote this?".
 *
 * @param moment the moment just before the write
 * @param text who wrote what
 * @param frames where the run was then
 */
public record LastWrite(Place place, Moment moment, String text, List<Frame> frames) {}
