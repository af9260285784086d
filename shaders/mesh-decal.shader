// A mesh decal: cut the mesh in a script, as in the comment,
// and draw it with this.
// For Unity's built-in render pipeline. Its world is
// left-handed, so z is the opposite of Shadow Lab's.
// Each Plane's normal points into the box.
#define ANGLE_LIMIT 0
/* C#:
List<Vector3> Cut(List<Vector3> all, Plane plane) {
  var kept = new List<Vector3>();
  for (int i = 0; i < all.Count; i++) {
    Vector3 p = all[i], q = all[(i + 1) % all.Count];
    float a = plane.GetDistanceToPoint(p);
    float b = plane.GetDistanceToPoint(q);
    if (a >= 0) kept.Add(p);
    if (a * b < 0)
      kept.Add(Vector3.Lerp(p, q, a / (a - b)));
  }
  return kept;
}

void Add(List<Vector3> corners, Vector3 N) {
#if ANGLE_LIMIT
  if (Vector3.Angle(N, back) > limit) return;
#endif
  foreach (Plane plane in sixPlanes)
    corners = Cut(corners, plane);
  AddFan(corners, boxFromWorld);  // Gives uv.
}

void LateUpdate() {
  if (receiverMoved) AddAllAgain();
}
*/
Shader "Shadow Lab/Mesh decal" {
Properties {
  _MainTex ("Picture", 2D) = "white" {}
}
SubShader {
Tags { "Queue" = "Transparent" }
Pass {
Blend SrcAlpha OneMinusSrcAlpha
ZWrite Off
Offset -1, -1
CGPROGRAM
#pragma vertex vert
#pragma fragment frag
#pragma target 3.5
#include "UnityCG.cginc"
UNITY_DECLARE_TEX2D(_MainTex);

struct v2f {
  float4 pos : SV_POSITION;
  float2 uv : TEXCOORD0;
};

v2f vert(appdata_base a) {
  v2f o;
  o.pos = UnityObjectToClipPos(a.vertex);
  o.uv = a.texcoord.xy;
  return o;
}

float4 frag(v2f i) : SV_Target {
  return UNITY_SAMPLE_TEX2D(_MainTex, i.uv);
}
ENDCG
}
}
}
