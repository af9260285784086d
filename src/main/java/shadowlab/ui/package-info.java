/** The JavaFX parts that every pane uses. */
package shadowlab.ui;
