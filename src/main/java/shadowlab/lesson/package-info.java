/** Lessons: reading and checking them, and what the learner has done in them. */
package shadowlab.lesson;
