/** Keeping progress and preferences between runs. */
package shadowlab.storage;
