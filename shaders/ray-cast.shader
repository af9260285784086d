//@ hide
// Ray-cast shadows. It tries every triangle, so it suits only a small scene.
// For Unity's built-in render pipeline. Its world is left-handed, so z is the opposite of Shadow Lab's.
// _Corners holds three for each triangle, in the world. A sun is a lamp that is very far away.
Shader "Shadow Lab/Ray cast" {
Properties {
  _Colour ("Colour", Color) = (1, 1, 1, 1)
}
SubShader {
Pass {
CGPROGRAM
#pragma vertex vert
#pragma fragment frag
#pragma target 4.5
#include "UnityCG.cginc"
#define RAYS ${light.rays}
StructuredBuffer<float3> _Corners;
int _Triangles;
float4 _Colour, _Lamp;
float4 _Spots[RAYS];  // Spread over the light.

struct v2f {
  float4 pos : SV_POSITION;
  float3 world : TEXCOORD0;
  float3 normal : TEXCOORD1;
};

v2f vert(appdata_base a) {
  v2f o;
  o.pos = UnityObjectToClipPos(a.vertex);
  o.world = mul(unity_ObjectToWorld, a.vertex).xyz;
  o.normal = UnityObjectToWorldNormal(a.normal);
  return o;
}

//@ show
bool hits(float3 L0, float3 V, int first) {
  float3 a = _Corners[first];
  float3 b = _Corners[first + 1];
  float3 c = _Corners[first + 2];
  float3 N = cross(b - a, c - a);
  if (dot(V, N) == 0) return false;
  float d = dot(a - L0, N) / dot(V, N);
  float3 P = L0 + d * V;
  return d > 0 && d < 1
      && dot(cross(b - a, P - a), N) >= 0
      && dot(cross(c - b, P - b), N) >= 0
      && dot(cross(a - c, P - c), N) >= 0;
}

float4 frag(v2f i) : SV_Target {
  float3 N = normalize(i.normal);
  float3 L0 = i.world + 0.001 * N;  // No acne.
  float clear = 0;
  for (int r = 0; r < RAYS; r++) { //@ ~light.rays ~rays
    float3 V = _Spots[r].xyz - L0; //@ ~light.radius
    bool open = dot(N, V) > 0;
    for (int t = 0; t < _Triangles; t++)
      open = open && !hits(L0, V, 3 * t);
    if (open) clear += 1; //@ ~clearRays
  }
  float lit = clear / RAYS; //@ =seen
  float facing = dot(N, normalize(_Lamp.xyz - L0));
  float3 light = UNITY_LIGHTMODEL_AMBIENT.rgb
               + max(0, facing) * lit;
  return float4(_Colour.rgb * light, 1);
}
//@ hide
ENDCG
}
}
}
