// Prints espeak-ng's IPA for each line of standard input, through its library and with no audio.
#include <espeak-ng/speak_lib.h>

#include <iostream>
#include <string>

int main() {
  std::ios::sync_with_stdio(false);
  std::cin.tie(nullptr);
  if (espeak_Initialize(AUDIO_OUTPUT_SYNCHRONOUS, 0, nullptr, 0) < 0 ||
      espeak_SetVoiceByName("hi") != EE_OK)
    return 2;
  for (std::string line; std::getline(std::cin, line);) {
    for (const void* text = line.c_str(); text;)
      std::cout << espeak_TextToPhonemes(&text, espeakCHARS_UTF8, espeakPHONEMES_IPA) << '\n';
  }
}
