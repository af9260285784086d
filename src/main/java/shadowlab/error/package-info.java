/** Faults in a user's files, each with its file, line and cause. */
package shadowlab.error;
