/** Each pane as a Graphics2D painting, for the window and for files alike. */
package shadowlab.drawing;
