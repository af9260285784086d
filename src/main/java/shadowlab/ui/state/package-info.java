/** The state that the panes share, and where in the course the user is. */
package shadowlab.ui.state;
