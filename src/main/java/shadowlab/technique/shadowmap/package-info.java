/** Shadow maps. */
package shadowlab.technique.shadowmap;
