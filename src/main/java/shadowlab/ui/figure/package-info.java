/** The flat diagrams, and dragging marks in any pane. */
package shadowlab.ui.figure;
