package shadowlab.homework;

/** An answer that cannot be judged at all. It costs only its own task. */
public final class BadAnswer extends RuntimeException {
    BadAnswer(String cause) {
        super(cause);
    }
}
