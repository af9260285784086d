/** The few collection helpers that Java 17 lacks. */
package shadowlab.collections;
