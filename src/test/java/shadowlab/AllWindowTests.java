package shadowlab;

import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/** There is one pointer, so these take turns in one JVM, while the other tests run in a second. The name sorts first. */
@Suite
@SelectPackages("shadowlab.ui")
class AllWindowTests {}
