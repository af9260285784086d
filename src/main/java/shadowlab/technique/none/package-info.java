/** No shadow at all. */
package shadowlab.technique.none;
