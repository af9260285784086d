using UnityEngine;
using UnityEngine.Rendering;

// Gives the projector's material its matrix and its blend. The projector looks along this object's forward axis.
[ExecuteAlways]
public class PictureProjector : MonoBehaviour
{
    public enum Mix { Over, Add, Multiply }

    public Material material;
    public Mix mix = Mix.Over;
    public bool orthographic = false;
    public float fieldOfView = 45;
    public float height = 2;
    public float aspect = 1;
    public float near = 0.5f;
    public float far = 10;

    void LateUpdate()
    {
        if (material == null) return;
        // These two matrices have OpenGL's conventions on every platform, and so look along -z.
        float top = height / 2;
        Matrix4x4 lens = orthographic
            ? Matrix4x4.Ortho(-top * aspect, top * aspect, -top, top, near, far)
            : Matrix4x4.Perspective(fieldOfView, aspect, near, far);
        Matrix4x4 view = Matrix4x4.TRS(transform.position, transform.rotation, new Vector3(1, 1, -1)).inverse;
        Matrix4x4 projectorFromWorld = lens * view;
        for (int row = 0; row < 4; row++) material.SetVector("_Row" + row, projectorFromWorld.GetRow(row));

        Vector3 ahead = transform.forward;
        material.SetVector("_Range", new Vector4(ahead.x, ahead.y, ahead.z, -Vector3.Dot(ahead, transform.position) - near) / (far - near));
        material.SetFloat("_Source", (float)(mix == Mix.Multiply ? BlendMode.DstColor : BlendMode.One));
        material.SetFloat("_Destination", (float)(mix == Mix.Add ? BlendMode.One : BlendMode.OneMinusSrcAlpha));
    }
}
