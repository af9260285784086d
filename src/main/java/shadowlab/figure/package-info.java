/** Marks, and painting them with Graphics2D. */
package shadowlab.figure;
