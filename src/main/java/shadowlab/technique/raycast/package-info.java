/** Ray-cast shadows, the reference for the other techniques. */
package shadowlab.technique.raycast;
