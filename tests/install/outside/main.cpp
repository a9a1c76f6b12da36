#include <akshara/akshara.hpp>
#include <iostream>

int main() { std::cout << akshara::Engine().pronounce("कमला").front().ipa << '\n'; }
