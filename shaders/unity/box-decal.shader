// A box decal for Unity's URP. Put it on a cube. It
// paints along the cube's forward axis.
Shader "Shadow Lab/Box decal" {
Properties {
  [NoScaleOffset] _Picture ("Picture", 2D) = "white" {}
  [HideInInspector] _Source ("", Float) = 1
  [HideInInspector] _Destination ("", Float) = 10
}
SubShader {
Tags {
  "RenderPipeline" = "UniversalPipeline"
  "Queue" = "Transparent-100"
  "DisableBatching" = "True"
}
Pass {
Blend [_Source] [_Destination]
ZWrite Off
ZTest Always  // Or the receiver hides the box.
Cull Front  // Backs show even from inside.

HLSLPROGRAM
#pragma vertex vert
#pragma fragment frag
#include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/Core.hlsl"
#include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/DeclareDepthTexture.hlsl"

TEXTURE2D(_Picture);
SAMPLER(sampler_linear_clamp);

CBUFFER_START(UnityPerMaterial)
float _Source, _Destination;
CBUFFER_END

float4 vert(float3 position : POSITION) : SV_POSITION {
  return TransformObjectToHClip(position);
}

float4 frag(float4 pixel : SV_POSITION) : SV_Target {
  float2 screen = pixel.xy / _ScaledScreenParams.xy;
  float depth = SampleSceneDepth(screen);
#if !UNITY_REVERSED_Z
  depth = lerp(UNITY_NEAR_CLIP_VALUE, 1, depth);
#endif
  float3 world = ComputeWorldSpacePosition(
      screen, depth, UNITY_MATRIX_I_VP);
  float3 inBox = TransformWorldToObject(world);
  clip(0.5 - abs(inBox));
  // No mipmaps: uv jumps wherever the depth does.
  float4 paint = SAMPLE_TEXTURE2D_LOD(
      _Picture, sampler_linear_clamp, inBox.xy + 0.5, 0);
  return float4(paint.rgb * paint.a, paint.a);
}
ENDHLSL
}
}
}
