/** Exercises in which the learner writes or repairs an effect, and how their pictures are judged. */
package shadowlab.lesson.shader;
