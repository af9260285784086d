/** A step's text, questions, goals and exercises. */
package shadowlab.ui.lesson;
