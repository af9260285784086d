/** What a technique is made of: its interface, readouts, layers of marks and overlay meshes. */
package shadowlab.technique;
