// A box decal: put it on a unit cube, which projects along
// its own z.
// For Unity's built-in render pipeline. Its world is
// left-handed, so z is the opposite of Shadow Lab's.
// The camera needs depthTextureMode =
// DepthTextureMode.Depth, and receivers need Stencil { Ref 1
// Pass Replace }.
// On most platforms Unity's depth is reversed, but
// unity_CameraInvProjection keeps OpenGL's conventions.
#define ADD 0
#define MULTIPLY 0
#define ANGLE_LIMIT 0
Shader "Shadow Lab/Box decal" {
Properties {
  _Picture ("Picture", 2D) = "white" {}
  _Border ("Border mask", 2D) = "white" {}
}
SubShader {
Tags { "Queue" = "Transparent" "DisableBatching" = "True" }
Pass {
ZWrite Off
#if !ADD && !MULTIPLY
Blend One OneMinusSrcAlpha
#endif
#if ADD
Blend One One
#endif
#if MULTIPLY
Blend DstColor OneMinusSrcAlpha
#endif
Cull Front ZTest Always
Stencil { Ref 1 Comp Equal }
CGPROGRAM
#pragma vertex vert
#pragma fragment frag
#pragma target 3.5
#include "UnityCG.cginc"
UNITY_DECLARE_DEPTH_TEXTURE(_CameraDepthTexture);
UNITY_DECLARE_TEX2D(_Picture);
UNITY_DECLARE_TEX2D(_Border);
#define TEX(name, uv) name.SampleLevel(sampler##name, uv, 0)
#define LIMIT cos(radians(60.0))

struct v2f {
  float4 pos : SV_POSITION;
  float4 screen : TEXCOORD0;
};

v2f vert(appdata_base a) {
  v2f o;
  o.pos = UnityObjectToClipPos(a.vertex);
  o.screen = ComputeScreenPos(o.pos);
  return o;
}

// The cosine between the face and the way back to the
// projector. A face that is seen faces the camera.
float facing(float3 world) {
  float3 N = normalize(cross(ddx(world), ddy(world)));
  N *= sign(dot(N, _WorldSpaceCameraPos - world));
  return dot(N, normalize(mul(unity_ObjectToWorld, float4(0, 0, -1, 0)).xyz));
}

float4 frag(v2f i) : SV_Target {
  float2 screen = i.screen.xy / i.screen.w;
  float depth = SAMPLE_DEPTH_TEXTURE(
      _CameraDepthTexture, screen);
#if defined(UNITY_REVERSED_Z)
  depth = 1 - depth;
#endif
  float3 ndc = 2 * float3(screen, depth) - 1;

  float4 view = mul(unity_CameraInvProjection,
                    float4(ndc, 1));
  view /= view.w;
  float4 world = mul(UNITY_MATRIX_I_V, view);
  float4 box = mul(unity_WorldToObject, world);
  float2 uv = box.xy + 0.5;

#if ANGLE_LIMIT
  if (facing(world.xyz) < LIMIT) discard;
#endif
  if (any(uv != saturate(uv))) discard;
  if (abs(box.z) > 0.5) discard;
  float4 c = TEX(_Picture, uv);
  c.a *= TEX(_Border, uv).r;
  return float4(c.rgb * c.a, c.a);
}
ENDCG
}
}
}
