package shadowlab.figure.formula;

/** A formula cannot be typeset. The message is the cause, for whoever knows the file and line to pass on. */
public final class BadFormula extends RuntimeException {

    BadFormula(String cause) {
        super(cause);
    }
}
