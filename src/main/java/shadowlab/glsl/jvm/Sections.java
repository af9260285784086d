package shadowlab.glsl.jvm;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import shadowlab.glsl.scalar.Listing;
import shadowlab.glsl.scalar.Statement;
import shadowlab.glsl.scalar.Value;

/**
 * Cuts a listing into sections, each of which becomes a method, since HotSpot never compiles a long one. A value that
 * is needed in more than one section is kept in a field.
 */
final class Sections {
    private final List<Statement> statements;
    private final LiveRanges ranges;

    /** Where each begins, and then where the last one ends. */
    private final List<Integer> starts = new ArrayList<>(List.of(0));

    /** The places that are reached from another section, in order. */
    private final TreeSet<Integer> entries = new TreeSet<>();

    Sections(List<Statement> statements, LiveRanges ranges, int longest) {
        this.statements = statements;
        this.ranges = ranges;
        cut(ranges.placeOf(Listing.BODY), longest);
        cut(statements.size(), longest);
        entries.addAll(starts);
        for (int at = 0; at < statements.size(); at++) {
            Statement statement = statements.get(at);
            if (statement.op().jumps() && sectionAt(ranges.placeOf(statement.number())) != sectionAt(at)) {
                entries.add(ranges.placeOf(statement.number()));
            }
        }
    }

    int count() {
        return starts.size() - 1;
    }

    int start(int section) {
        return starts.get(section);
    }

    int sectionAt(int place) {
        int found = Collections.binarySearch(starts, place);
        return found >= 0 ? found : -found - 2;
    }

    Set<Integer> entriesOf(int section) {
        return entries.subSet(start(section), start(section + 1));
    }

    List<Statement> statementsOf(int section) {
        return statements.subList(start(section), start(section + 1));
    }

    LiveRanges ranges() {
        return ranges;
    }

    boolean isField(Value register) {
        return sectionAt(ranges.of(register).first())
                != sectionAt(ranges.of(register).last());
    }

    /** Crossing a cut takes a call, so each cut goes where the fewest loops run through it. */
    private void cut(int end, int longest) {
        int start = start(count());
        while (end - start > longest) {
            int best = start + longest;
            for (int at = best; at > start + longest / 2; at--) {
                best = ranges.loopDepthAt(at) < ranges.loopDepthAt(best) ? at : best;
            }
            start = best;
            starts.add(start);
        }
        starts.add(end);
    }
}
