/** The list of techniques, and all that follows from it: every parameter and layer by name, and comparisons. */
package shadowlab.registry;
