import io.lazylog.Redact
import kotlin.coroutines.*

data class Login(val user: String, val password: String)

data class Card(val owner: String, @get:Redact val number: String)

@JvmInline value class Password(val text: String)

var paused: Continuation<Unit>? = null

suspend fun pause() = suspendCoroutine<Unit> { paused = it }

suspend fun fetchToken(user: String, password: String): String {
    pause()
    return "zq7"
}

fun main() {
    val (user, password) = Login("ann", "zq7")
    val (_, number) = Card(user, password)
    Password(number)
    suspend { fetchToken(user, password).length }.startCoroutine(Continuation(EmptyCoroutineContext) {})
    paused!!.resume(Unit)
}
